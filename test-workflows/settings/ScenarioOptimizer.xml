<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="showNotes" type="xboolean" value="true"/>
    <entry key="variablePrefix" type="xstring" value="cashmatch_"/>
    <config key="spelling">
        <entry key="decimalMark" type="xstring" value="DETECT"/>
        <entry key="dateOrder" type="xstring" value="DETECT"/>
    </config>
    <entry key="minimize" type="xstring" value="CVAR"/>
    <entry key="limit" type="xstring" value="CVAR"/>
    <entry key="alpha" type="xdouble" value="0.9"/>
    <entry key="maxBpoe" type="xdouble" value="0.1"/>
    <entry key="threshold" type="xdouble" value="0.0"/>
    <entry key="budget" type="xdouble" value="0.0"/>
    <entry key="budget_is_present" type="xboolean" value="false"/>
    <entry key="sum" type="xdouble" value="0.0"/>
    <entry key="sum_is_present" type="xboolean" value="false"/>
    <entry key="returns" type="xboolean" value="false"/>
    <entry key="showReported" type="xboolean" value="false"/>
    <config key="lossColumns"/>
    <config key="variableColumns"/>
    <config key="constraintColumns"/>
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
</config>
