"""DXF drawings. These modules load ezdxf, so import them where a DXF is read."""
