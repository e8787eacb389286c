<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="paletted" band="1" opacity="1" alphaBand="-1">
    <colorPalette>
      <paletteEntry value="4" color="#4a0d4f" alpha="255" label="Look first: the worst 1 %"/>
      <paletteEntry value="3" color="#c81e3a" alpha="255" label="The worst 5 %"/>
      <paletteEntry value="2" color="#f58a3c" alpha="255" label="The worst 15 %"/>
      <paletteEntry value="1" color="#fbe08a" alpha="255" label="The worst 35 %"/>
      <paletteEntry value="0" color="#eef2f4" alpha="255" label="Not ranked, and not known to be safe"/>
    </colorPalette>
  </rasterrenderer></pipe>
</qgis>
