"""Tables of wells as people save them: delimited text, GSLIB and XLSX."""
