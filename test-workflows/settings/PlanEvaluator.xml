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
    <config key="maxShares"/>
    <entry key="maxBonds" type="xint" value="0"/>
    <entry key="maxBonds_is_present" type="xboolean" value="false"/>
    <entry key="minUnits" type="xdouble" value="0.0"/>
    <entry key="wholeUnits" type="xboolean" value="false"/>
    <entry key="saleCostPercent" type="xdouble" value="0.0"/>
    <entry key="saleCostPercent_is_present" type="xboolean" value="false"/>
    <config key="quoting">
        <entry key="market" type="xstring" value="UNSTATED"/>
        <entry key="priceKind" type="xstring" value="UNSTATED"/>
        <entry key="in32nds" type="xboolean" value="false"/>
    </config>
    <entry key="paidAt" type="xstring" value="UNSTATED"/>
    <config key="bondColumns"/>
    <config key="liabilityColumns"/>
    <config key="report">
        <config key="file">
            <config key="path">
                <entry key="location_present" type="xboolean" value="true"/>
                <entry key="file_system_type" type="xstring" value="LOCAL"/>
                <entry key="path" type="xstring" value=""/>
            </config>
        </config>
        <entry key="replace" type="xboolean" value="false"/>
    </config>
    <entry key="carryPercent" type="xdouble" value="0.0"/>
    <entry key="carryPercent_is_present" type="xboolean" value="false"/>
    <entry key="reinvestIn" type="xstring" value=""/>
    <entry key="surplus" type="xstring" value="LOST"/>
    <config key="scenarioColumns"/>
    <config key="curve">
        <entry key="date" type="xstring" isnull="true" value=""/>
        <entry key="date_is_present" type="xboolean" value="false"/>
        <entry key="kind" type="xstring" value="UNSTATED"/>
        <entry key="compounding" type="xstring" value="UNSTATED"/>
        <entry key="unit" type="xstring" value="UNSTATED"/>
        <entry key="country" type="xstring" value=""/>
    </config>
    <entry key="extension" type="xstring" value="FORWARD"/>
    <config key="curveColumns"/>
    <entry key="alpha" type="xdouble" value="0.9"/>
    <entry key="threshold" type="xdouble" value="0.0"/>
    <config key="planColumns"/>
</config>
