<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="singlebandpseudocolor" classificationMin="0" classificationMax="0.3125" band="1" opacity="1" alphaBand="-1">
    <rastershader><colorrampshader colorRampType="DISCRETE" clip="0" minimumValue="0" maximumValue="0.3125">
      <item value="0.009765625" color="#fde7a9" alpha="255" label="Up to 0.25 × the mean density"/>
      <item value="0.01953125" color="#feb781" alpha="255" label="Up to 0.5 × the mean density"/>
      <item value="0.0390625" color="#f3826b" alpha="255" label="Up to 1 × the mean density"/>
      <item value="0.078125" color="#de4968" alpha="255" label="Up to 2 × the mean density"/>
      <item value="0.15625" color="#a73479" alpha="255" label="Up to 4 × the mean density"/>
      <item value="0.3125" color="#6f2170" alpha="255" label="Up to 8 × the mean density"/>
      <item value="inf" color="#35104f" alpha="255" label="More than 8 × the mean density"/>
    </colorrampshader></rastershader>
  </rasterrenderer></pipe>
</qgis>
