<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="singlebandpseudocolor" classificationMin="0" classificationMax="0.0538039" band="1" opacity="1" alphaBand="-1">
    <rastershader><colorrampshader colorRampType="INTERPOLATED" clip="0" minimumValue="0" maximumValue="0.0538039">
      <item value="0" color="#fde7a9" alpha="255" label="0 "/>
      <item value="0.01345098" color="#fe9f6d" alpha="255" label="0.0135 "/>
      <item value="0.02690195" color="#de4968" alpha="255" label="0.0269 "/>
      <item value="0.04035293" color="#8c2981" alpha="255" label="0.0404 "/>
      <item value="0.0538039" color="#35104f" alpha="255" label="0.0538 "/>
      <rampLegendSettings useContinuousLegend="0" suffix=" "/>
    </colorrampshader></rastershader>
  </rasterrenderer></pipe>
</qgis>
