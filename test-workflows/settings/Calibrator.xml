<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="showNotes" type="xboolean" value="true"/>
    <entry key="variablePrefix" type="xstring" value="cashmatch_"/>
    <config key="spelling">
        <entry key="decimalMark" type="xstring" value="DETECT"/>
        <entry key="dateOrder" type="xstring" value="DETECT"/>
    </config>
    <entry key="from" type="xstring" isnull="true" value=""/>
    <entry key="from_is_present" type="xboolean" value="false"/>
    <entry key="to" type="xstring" isnull="true" value=""/>
    <entry key="to_is_present" type="xboolean" value="false"/>
    <entry key="kind" type="xstring" value="UNSTATED"/>
    <entry key="compounding" type="xstring" value="UNSTATED"/>
    <entry key="unit" type="xstring" value="UNSTATED"/>
    <config key="historyColumns"/>
</config>
