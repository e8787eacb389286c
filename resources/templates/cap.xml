<?xml version="1.0" encoding="UTF-8"?>
<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
  <identifier>{{ identifier }}</identifier>
  <sender>rainslope</sender>
  <sent>{{ sent }}</sent>
  <status>Draft</status>
  <msgType>Alert</msgType>
  <scope>Restricted</scope>
  <restriction>{{ ADVICE|t }}</restriction>
  <note>{{ headline|t|xml|safe }} {{ LIMITS|t }}</note>
{%- for info in infos %}
  <info>
    <language>{{ language }}</language>
    <category>Geo</category>
    <event>{{ _("Landslide") }}</event>
    <urgency>{{ info.urgency }}</urgency>
    <severity>{{ info.severity }}</severity>
    <certainty>{{ "Possible" if info.level else "Unknown" }}</certainty>
    {%- if info.onset %}
    <onset>{{ info.onset }}</onset>
    {%- endif %}
    <expires>{{ info.expires }}</expires>
    <headline>{{ (_("Level {level}: {names}.", level=info.level, names=info.name) if info.level else _("The level is unknown: {names}.", names=info.name))|xml|safe }}</headline>
    <description>{{ info.reason|t|xml|safe }}</description>
    <parameter><valueName>level</valueName><value>{{ info.level or "unknown" }}</value></parameter>
    <area>
      <areaDesc>{{ info.name|t|xml|safe }}</areaDesc>
      {%- for polygon in info.polygons %}
      <polygon>{{ polygon }}</polygon>
      {%- endfor %}
    </area>
  </info>
{%- endfor %}
</alert>
