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
    <entry key="limit" type="xstring" value="BPOE"/>
    <entry key="alpha" type="xdouble" value="0.9"/>
    <entry key="maxBpoe" type="xdouble" value="0.1"/>
    <entry key="threshold" type="xdouble" value="0.0"/>
    <entry key="confidence" type="xdouble" value="0.95"/>
    <entry key="stress" type="xboolean" value="true"/>
    <entry key="carryPercent" type="xdouble" value="0.0"/>
    <entry key="carryPercent_is_present" type="xboolean" value="false"/>
    <entry key="reinvestIn" type="xstring" value=""/>
    <entry key="surplus" type="xstring" value="LOST"/>
    <entry key="count" type="xint" value="0"/>
    <entry key="count_is_present" type="xboolean" value="false"/>
    <entry key="horizon" type="xdouble" value="0.0"/>
    <entry key="horizon_is_present" type="xboolean" value="false"/>
    <entry key="step" type="xdouble" value="0.0"/>
    <entry key="step_is_present" type="xboolean" value="false"/>
    <entry key="seed" type="xlong" value="1"/>
    <entry key="laterBonds" type="xstring" value="IF_NEEDED"/>
    <entry key="datedLater" type="xboolean" value="false"/>
    <entry key="rateDriftPercent" type="xdouble" value="0.0"/>
    <entry key="rates" type="xstring" value="TREASURY"/>
    <entry key="meanReversion" type="xdouble" value="0.1"/>
    <entry key="volatility" type="xdouble" value="0.01"/>
    <config key="secondFactor">
        <entry key="used" type="xboolean" value="false"/>
        <entry key="meanReversion" type="xdouble" value="0.4"/>
        <entry key="volatility" type="xdouble" value="0.01"/>
        <entry key="correlation" type="xdouble" value="-0.7"/>
    </config>
    <config key="curve">
        <entry key="date" type="xstring" isnull="true" value=""/>
        <entry key="date_is_present" type="xboolean" value="false"/>
        <entry key="kind" type="xstring" value="UNSTATED"/>
        <entry key="compounding" type="xstring" value="UNSTATED"/>
        <entry key="unit" type="xstring" value="UNSTATED"/>
        <entry key="country" type="xstring" value=""/>
    </config>
    <entry key="extension" type="xstring" value="FORWARD"/>
    <entry key="sellAfter" type="xstring" value=""/>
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
    <config key="solver">
        <entry key="timeLimit" type="xdouble" value="0.0"/>
        <entry key="timeLimit_is_present" type="xboolean" value="false"/>
        <entry key="solver" type="xstring" value="AUTO"/>
        <config key="mps">
            <config key="file">
                <config key="path">
                    <entry key="location_present" type="xboolean" value="true"/>
                    <entry key="file_system_type" type="xstring" value="LOCAL"/>
                    <entry key="path" type="xstring" value=""/>
                </config>
            </config>
            <entry key="replace" type="xboolean" value="false"/>
        </config>
    </config>
</config>
