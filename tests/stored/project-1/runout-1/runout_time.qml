<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="singlebandpseudocolor" classificationMin="0" classificationMax="42.80851" band="1" opacity="1" alphaBand="-1">
    <rastershader><colorrampshader colorRampType="INTERPOLATED" clip="0" minimumValue="0" maximumValue="42.80851">
      <item value="0" color="#35104f" alpha="255" label="0 h"/>
      <item value="10.70213" color="#8c2981" alpha="255" label="10.7 h"/>
      <item value="21.40425" color="#de4968" alpha="255" label="21.4 h"/>
      <item value="32.10638" color="#fe9f6d" alpha="255" label="32.1 h"/>
      <item value="42.80851" color="#fde7a9" alpha="255" label="42.8 h"/>
      <rampLegendSettings useContinuousLegend="0" suffix=" h"/>
    </colorrampshader></rastershader>
  </rasterrenderer></pipe>
</qgis>
