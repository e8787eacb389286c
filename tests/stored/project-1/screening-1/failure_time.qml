<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="singlebandpseudocolor" classificationMin="0" classificationMax="60" band="1" opacity="1" alphaBand="-1">
    <rastershader><colorrampshader colorRampType="INTERPOLATED" clip="0" minimumValue="0" maximumValue="60">
      <item value="0" color="#35104f" alpha="255" label="0 h"/>
      <item value="15" color="#8c2981" alpha="255" label="15 h"/>
      <item value="30" color="#de4968" alpha="255" label="30 h"/>
      <item value="45" color="#fe9f6d" alpha="255" label="45 h"/>
      <item value="60" color="#fde7a9" alpha="255" label="60 h"/>
      <rampLegendSettings useContinuousLegend="0" suffix=" h"/>
    </colorrampshader></rastershader>
  </rasterrenderer></pipe>
</qgis>
