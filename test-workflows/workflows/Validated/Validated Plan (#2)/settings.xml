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
            <entry key="name" type="xstring" value="cashmatch_implied_yield_percent"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_23">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_liability_value"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_24">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_cost_over_value"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_25">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_holdings_value"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_26">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_sold_today"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_27">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_total_shortfall_if_any"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_28">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_confidence"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_29">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_cvar_bound"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_30">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_margin"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_31">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_widening"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_32">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_held_back"/>
            <entry key="class" type="xstring" value="INTEGER"/>
            <entry key="value" type="xint" value="0"/>
        </config>
        <config key="Variable_33">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_var"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_34">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_cvar"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_35">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_poe"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_36">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_bpoe"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_37">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_lower_bpoe"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_38">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_mean_loss"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_39">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_worst_loss"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_40">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_total_shortfall_if_any"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_41">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_var_low"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_42">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_var_high"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_43">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_cvar_low"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_44">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_cvar_high"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_45">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_poe_low"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_46">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_poe_high"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_47">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_bpoe_low"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_48">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_bpoe_high"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_49">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_lower_bpoe_low"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_50">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_fresh_lower_bpoe_high"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_51">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_step"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_52">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="cashmatch_horizon"/>
            <entry key="class" type="xstring" value="DOUBLE"/>
            <entry key="value" type="xdouble" value="0.0"/>
        </config>
        <config key="Variable_53">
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
        <entry key="rates" type="xstring" value="OWN"/>
        <entry key="meanReversion" type="xdouble" value="0.24"/>
        <entry key="volatility" type="xdouble" value="0.02"/>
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
        <entry key="text" type="xstring" value="Own model"/>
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
