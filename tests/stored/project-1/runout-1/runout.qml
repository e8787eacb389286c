<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="paletted" band="1" opacity="1" alphaBand="-1">
    <colorPalette>
      <paletteEntry value="4" color="#4a0d4f" alpha="255" label="From: look first: the worst 1 %"/>
      <paletteEntry value="3" color="#c81e3a" alpha="255" label="From: the worst 5 %"/>
      <paletteEntry value="2" color="#f58a3c" alpha="255" label="From: the worst 15 %"/>
      <paletteEntry value="1" color="#fbe08a" alpha="255" label="From: the worst 35 %"/>
    </colorPalette>
  </rasterrenderer></pipe>
</qgis>
