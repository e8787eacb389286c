<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="singlebandpseudocolor" classificationMin="0" classificationMax="1.201984" band="1" opacity="1" alphaBand="-1">
    <rastershader><colorrampshader colorRampType="INTERPOLATED" clip="0" minimumValue="0" maximumValue="1.201984">
      <item value="0" color="#f3f0c3" alpha="255" label="0 m"/>
      <item value="0.3004961" color="#a1d6b4" alpha="255" label="0.3 m"/>
      <item value="0.6009922" color="#41a8c0" alpha="255" label="0.601 m"/>
      <item value="0.9014883" color="#2b62a8" alpha="255" label="0.901 m"/>
      <item value="1.201984" color="#1b2466" alpha="255" label="1.2 m"/>
      <rampLegendSettings useContinuousLegend="0" suffix=" m"/>
    </colorrampshader></rastershader>
  </rasterrenderer></pipe>
</qgis>
