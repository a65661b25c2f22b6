<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack">
        <config key="Variable_0">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_status"/>
            <entry key="class" type="xstring" value="STRING"/>
            <entry key="value" type="xstring" value=""/>
        </config>
        <config key="Variable_1">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_cost"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_2">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_due_now"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_3">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_budget"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_4">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_budget_left"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_5">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_alpha"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_6">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_threshold"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_7">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_var"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_8">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_cvar"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_9">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_poe"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_10">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_bpoe"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_11">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_lower_bpoe"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_12">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_gap"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_13">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_scenarios"/>
            <entry key="class" type="xstring" value="INTEGER"/>
            <entry key="value" type="xint" value="0"/>
        </config>
        <config key="Variable_14">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_seconds"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_15">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_max_bpoe"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_16">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_mean_loss"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_17">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_worst_loss"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_18">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_set_aside"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_19">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_moved_in"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_20">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_moved_out"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_21">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_reason"/>
            <entry key="class" type="xstring" value="STRING"/>
            <entry key="value" type="xstring" value=""/>
        </config>
        <config key="Variable_22">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_notes"/>
            <entry key="class" type="xstring" value="STRING"/>
            <entry key="value" type="xstring" value=""/>
        </config>
    </config>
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
        <entry key="carryPercent" type="xdouble" value="0.0"/>
        <entry key="carryPercent_is_present" type="xboolean" value="false"/>
        <config key="maxShares"/>
        <entry key="maxBonds" type="xint" value="0"/>
        <entry key="maxBonds_is_present" type="xboolean" value="false"/>
        <entry key="minUnits" type="xdouble" value="0.0"/>
        <entry key="wholeUnits" type="xboolean" value="false"/>
        <config key="bondColumns"/>
        <config key="liabilityColumns"/>
        <entry key="step" type="xdouble" value="0.0"/>
        <entry key="step_is_present" type="xboolean" value="false"/>
        <config key="solver">
            <entry key="timeLimit" type="xdouble" value="0.0"/>
            <entry key="timeLimit_is_present" type="xboolean" value="false"/>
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
        <entry key="text" type="xstring" value="Dedication with no date"/>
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
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.cashmatch.nodes.dedication.DedicationNodeFactory"/>
    <entry key="node-name" type="xstring" value="Cash Flow Dedication"/>
    <entry key="node-bundle-name" type="xstring" value="CashMatch nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.cashmatch.nodes"/>
    <entry key="node-bundle-vendor" type="xstring" value="CashMatch"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0.202612241220"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Bonds"/>
        <config key="Liabilities"/>
        <config key="Plan"/>
        <config key="Summary"/>
        <config key="Ledger"/>
        <config key="Chart"/>
    </config>
    <entry key="name" type="xstring" value="Cash Flow Dedication"/>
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
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
