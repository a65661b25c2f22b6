<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="showNotes" type="xboolean" value="true"/>
    <entry key="variablePrefix" type="xstring" value="cashmatch_"/>
    <config key="spelling">
        <entry key="decimalMark" type="xstring" value="DETECT"/>
        <entry key="dateOrder" type="xstring" value="DETECT"/>
    </config>
    <entry key="settle" type="xstring" isnull="true" value=""/>
    <entry key="settle_is_present" type="xboolean" value="false"/>
    <entry key="laterBonds" type="xstring" value="IF_NEEDED"/>
    <entry key="datedLater" type="xboolean" value="false"/>
    <entry key="extension" type="xstring" value="FORWARD"/>
    <entry key="sellAfter" type="xstring" value=""/>
    <config key="quoting">
        <entry key="market" type="xstring" value="UNSTATED"/>
        <entry key="priceKind" type="xstring" value="UNSTATED"/>
        <entry key="in32nds" type="xboolean" value="false"/>
    </config>
    <config key="bondColumns"/>
    <entry key="kind" type="xstring" value="UNSTATED"/>
    <entry key="unit" type="xstring" value="UNSTATED"/>
    <entry key="compounding" type="xstring" value="UNSTATED"/>
    <entry key="step" type="xdouble" value="0.0"/>
    <entry key="step_is_present" type="xboolean" value="false"/>
    <config key="indices">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <config key="yieldColumns"/>
</config>
