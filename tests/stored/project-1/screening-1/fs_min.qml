<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="singlebandpseudocolor" classificationMin="0" classificationMax="1.49999" band="1" opacity="1" alphaBand="-1">
    <rastershader><colorrampshader colorRampType="DISCRETE" clip="0" minimumValue="0" maximumValue="1.49999">
      <item value="0.99999" color="#b5172f" alpha="255" label="FS below 1"/>
      <item value="1.19999" color="#f59440" alpha="255" label="FS 1.0 to 1.2"/>
      <item value="1.49999" color="#fbdd7e" alpha="255" label="FS 1.2 to 1.5"/>
      <item value="inf" color="#dcebf2" alpha="255" label="FS 1.5 or more"/>
    </colorrampshader></rastershader>
  </rasterrenderer></pipe>
</qgis>
