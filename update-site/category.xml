<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.cashmatch.feature">
    <category name="cashmatch"/>
  </feature>
  <category-def name="cashmatch" label="CashMatch">
    <description>Cash flow matching with bonds, under CVaR or bPOE.</description>
  </category-def>
</site>
