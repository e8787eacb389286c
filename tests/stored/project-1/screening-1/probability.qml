<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="singlebandpseudocolor" classificationMin="0" classificationMax="0.9" band="1" opacity="1" alphaBand="-1">
    <rastershader><colorrampshader colorRampType="DISCRETE" clip="0" minimumValue="0" maximumValue="0.9">
      <item value="0.01" color="#dcebf2" alpha="255" label="Up to 1 %"/>
      <item value="0.1" color="#fde7a9" alpha="255" label="Up to 10 %"/>
      <item value="0.25" color="#fe9f6d" alpha="255" label="Up to 25 %"/>
      <item value="0.5" color="#de4968" alpha="255" label="Up to 50 %"/>
      <item value="0.9" color="#8c2981" alpha="255" label="Up to 90 %"/>
      <item value="inf" color="#35104f" alpha="255" label="More than 90 %"/>
    </colorrampshader></rastershader>
  </rasterrenderer></pipe>
</qgis>
