<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="paletted" band="1" opacity="1" alphaBand="-1">
    <colorPalette>
      <paletteEntry value="0" color="#ffffff" alpha="255" label="Solved"/>
      <paletteEntry value="1" color="#8c8c8c" alpha="255" label="An input is missing"/>
      <paletteEntry value="2" color="#e6ab02" alpha="255" label="Void ratio outside the tested range"/>
      <paletteEntry value="4" color="#000000" alpha="255" label="Not solved"/>
      <paletteEntry value="6" color="#35104f" alpha="255" label="Not solved, and outside the tested range"/>
      <paletteEntry value="8" color="#e0e0e0" alpha="255" label="Outside the study area"/>
    </colorPalette>
  </rasterrenderer></pipe>
</qgis>
