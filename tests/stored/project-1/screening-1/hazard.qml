<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="paletted" band="1" opacity="1" alphaBand="-1">
    <colorPalette>
      <paletteEntry value="1" color="#dcebf2" alpha="255" label="FS 1.5 or more"/>
      <paletteEntry value="2" color="#fbdd7e" alpha="255" label="FS 1.2 to 1.5"/>
      <paletteEntry value="3" color="#f59440" alpha="255" label="FS 1.0 to 1.2"/>
      <paletteEntry value="4" color="#b5172f" alpha="255" label="Fails in the storm"/>
      <paletteEntry value="5" color="#35104f" alpha="255" label="Below 1 before the rain (doubt the inputs)"/>
    </colorPalette>
  </rasterrenderer></pipe>
</qgis>
