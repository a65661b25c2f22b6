<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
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
        <entry key="limit" type="xstring" value="BPOE"/>
        <entry key="alpha" type="xdouble" value="0.9"/>
        <entry key="maxBpoe" type="xdouble" value="0.1"/>
        <entry key="threshold" type="xdouble" value="0.0"/>
        <entry key="confidence" type="xdouble" value="0.95"/>
        <entry key="stress" type="xboolean" value="false"/>
        <entry key="carryPercent" type="xdouble" value="0.0"/>
        <entry key="carryPercent_is_present" type="xboolean" value="false"/>
        <entry key="reinvestIn" type="xstring" value=""/>
        <entry key="surplus" type="xstring" value="LOST"/>
        <entry key="count" type="xint" value="2000"/>
        <entry key="count_is_present" type="xboolean" value="true"/>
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
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Connected model"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.cashmatch.nodes.validated.ValidatedPlanNodeFactory"/>
    <entry key="node-name" type="xstring" value="Validated Plan"/>
    <entry key="node-bundle-name" type="xstring" value="CashMatch nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.cashmatch.nodes"/>
    <entry key="node-bundle-vendor" type="xstring" value="CashMatch"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0.202612211644"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Bonds"/>
        <config key="Liabilities"/>
        <config key="Curve"/>
        <config key="Rate model"/>
        <config key="Real curve"/>
        <config key="Plan"/>
        <config key="Summary"/>
        <config key="Ledger"/>
        <config key="Losses"/>
        <config key="Stress"/>
        <config key="Priced bonds"/>
        <config key="Chart"/>
    </config>
    <entry key="name" type="xstring" value="Validated Plan"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_5">
            <entry key="index" type="xint" value="5"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_6">
            <entry key="index" type="xint" value="6"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_7">
            <entry key="index" type="xint" value="7"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
