<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="showNotes" type="xboolean" value="false"/>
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
    <entry key="count" type="xint" value="10000"/>
    <entry key="horizon" type="xdouble" value="60.0"/>
    <entry key="step" type="xdouble" value="0.5"/>
    <entry key="meanReversion" type="xdouble" value="0.1"/>
    <entry key="volatility" type="xdouble" value="0.01"/>
    <config key="secondFactor">
        <entry key="used" type="xboolean" value="false"/>
        <entry key="meanReversion" type="xdouble" value="0.4"/>
        <entry key="volatility" type="xdouble" value="0.01"/>
        <entry key="correlation" type="xdouble" value="-0.7"/>
    </config>
    <entry key="rateDriftPercent" type="xdouble" value="0.0"/>
    <entry key="seed" type="xlong" value="1"/>
    <config key="curve">
        <entry key="date" type="xstring" isnull="true" value=""/>
        <entry key="date_is_present" type="xboolean" value="false"/>
        <entry key="kind" type="xstring" value="UNSTATED"/>
        <entry key="compounding" type="xstring" value="UNSTATED"/>
        <entry key="unit" type="xstring" value="UNSTATED"/>
        <entry key="country" type="xstring" value=""/>
    </config>
    <config key="inflation">
        <entry key="used" type="xboolean" value="false"/>
        <entry key="percent" type="xdouble" value="2.0"/>
        <config key="realCurveColumns"/>
        <entry key="meanReversion" type="xdouble" value="0.1"/>
        <entry key="volatility" type="xdouble" value="0.007"/>
        <entry key="correlation" type="xdouble" value="0.3"/>
        <entry key="indexVolatility" type="xdouble" value="0.01"/>
    </config>
    <config key="curveColumns"/>
</config>
