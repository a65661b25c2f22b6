<?xml version="1.0" encoding="UTF-8"?>
<component-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-21T17:19:58.316Z</last-modified>
    <description/>
    <in-ports>
        <port name="Port 1"/>
    </in-ports>
    <out-ports/>
</component-metadata>