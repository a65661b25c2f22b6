<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="showNotes" type="xboolean" value="true"/>
    <entry key="variablePrefix" type="xstring" value="cashmatch_"/>
    <config key="spelling">
        <entry key="decimalMark" type="xstring" value="DETECT"/>
        <entry key="dateOrder" type="xstring" value="DETECT"/>
    </config>
    <entry key="elapsed_is_present" type="xboolean" value="true"/>
    <entry key="elapsed" type="xdouble" value="0.5"/>
    <entry key="settle" type="xstring" isnull="true" value=""/>
    <entry key="settle_is_present" type="xboolean" value="false"/>
    <entry key="nextSettle" type="xstring" isnull="true" value=""/>
    <entry key="nextSettle_is_present" type="xboolean" value="false"/>
    <entry key="indexRisePercent" type="xdouble" value="0.0"/>
    <entry key="indexRisePercent_is_present" type="xboolean" value="false"/>
    <config key="quoting">
        <entry key="market" type="xstring" value="UNSTATED"/>
        <entry key="priceKind" type="xstring" value="UNSTATED"/>
        <entry key="in32nds" type="xboolean" value="false"/>
    </config>
    <config key="bondColumns"/>
    <config key="planColumns"/>
    <config key="nextBondColumns"/>
</config>
