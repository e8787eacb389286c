<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="paletted" band="1" opacity="1" alphaBand="-1">
    <colorPalette>
      <paletteEntry value="1" color="#0072b2" alpha="255" label="Cohesion"/>
      <paletteEntry value="2" color="#d55e00" alpha="255" label="Friction angle"/>
      <paletteEntry value="3" color="#009e73" alpha="255" label="Root cohesion"/>
      <paletteEntry value="4" color="#cc79a7" alpha="255" label="Soil depth"/>
      <paletteEntry value="6" color="#56b4e9" alpha="255" label="Conductivity ks"/>
    </colorPalette>
  </rasterrenderer></pipe>
</qgis>
