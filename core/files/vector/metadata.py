"""A layer's description, in the form and the places in which QGIS looks for it."""

import sqlite3
from collections.abc import Sequence

from ..ownership import MARK
from ..text import markup_text

_STANDARD = "http://mrcc.com/qgis.dtd"  # the name by which QGIS knows its own metadata
_TABLES = {
    "gpkg_metadata": "id INTEGER PRIMARY KEY ASC NOT NULL, md_scope TEXT NOT NULL DEFAULT 'dataset', "
    "md_standard_uri TEXT NOT NULL, mime_type TEXT NOT NULL DEFAULT 'text/xml', metadata TEXT NOT NULL DEFAULT ''",
    "gpkg_metadata_reference": "reference_scope TEXT NOT NULL, table_name TEXT, column_name TEXT, "
    "row_id_value INTEGER, timestamp DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')), "
    "md_file_id INTEGER NOT NULL REFERENCES gpkg_metadata(id), md_parent_id INTEGER REFERENCES gpkg_metadata(id)",
    "gpkg_extensions": "table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL, "
    "scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name)",
}
_EXTENSION = """INSERT INTO gpkg_extensions SELECT :name, NULL, 'gpkg_metadata',
    'http://www.geopackage.org/spec120/#extension_metadata', 'read-write'
    WHERE NOT EXISTS (SELECT 1 FROM gpkg_extensions WHERE table_name = :name)"""


def qgis_metadata(name: str, paragraphs: Sequence[str]) -> str:
    """The content of a .qmd file."""
    abstract = "\n\n".join(map(markup_text, paragraphs))
    return (
        f'<!DOCTYPE qgis>\n<qgis version="3.22"><!-- {MARK} --><identifier>{markup_text(name)}</identifier>'
        f"<type>dataset</type><title>{markup_text(name)}</title><abstract>{abstract}</abstract></qgis>\n"
    )


def embed_metadata(database: sqlite3.Connection, name: str, paragraphs: Sequence[str]) -> None:
    """Add metadata to a GeoPackage's layer that has just been written.

    GDAL has dropped any earlier metadata with the old layer.
    """
    for table, columns in _TABLES.items():
        database.execute(f"CREATE TABLE IF NOT EXISTS {table} ({columns})")
    for table in list(_TABLES)[:2]:
        database.execute(_EXTENSION, {"name": table})
    added = database.execute(
        "INSERT INTO gpkg_metadata (md_standard_uri, metadata) VALUES (?, ?)",
        (_STANDARD, qgis_metadata(name, paragraphs)),
    )
    database.execute(
        "INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) VALUES ('table', ?, ?)",
        (name, added.lastrowid),
    )
