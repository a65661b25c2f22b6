<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="showNotes" type="xboolean" value="true"/>
    <entry key="variablePrefix" type="xstring" value="cashmatch_"/>
    <config key="spelling">
        <entry key="decimalMark" type="xstring" value="DETECT"/>
        <entry key="dateOrder" type="xstring" value="DETECT"/>
    </config>
    <entry key="column" type="xstring" isnull="true" value=""/>
    <entry key="column_is_present" type="xboolean" value="false"/>
    <entry key="equalWeights" type="xboolean" value="false"/>
    <entry key="weights" type="xstring" isnull="true" value=""/>
    <entry key="weights_is_present" type="xboolean" value="false"/>
    <entry key="alpha" type="xdouble" value="0.9"/>
    <entry key="threshold" type="xdouble" value="0.0"/>
    <entry key="tolerance" type="xdouble" value="0.0"/>
    <entry key="skipMissing" type="xboolean" value="false"/>
    <config key="groups">
        <entry key="array-size" type="xint" value="0"/>
    </config>
</config>
