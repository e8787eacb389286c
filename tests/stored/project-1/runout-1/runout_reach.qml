<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology">
  <pipe><rasterrenderer type="paletted" band="1" opacity="1" alphaBand="-1">
    <colorPalette>
      <paletteEntry value="3" color="#7a1230" alpha="255" label="Where slides may start"/>
      <paletteEntry value="2" color="#e8833a" alpha="255" label="Within reach of an open-slope slide (22°)"/>
      <paletteEntry value="1" color="#8fb8de" alpha="255" label="Within reach of a channelled flow only (11°)"/>
    </colorPalette>
  </rasterrenderer></pipe>
</qgis>
