<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cashmatch.feature" label="CashMatch" version="1.0.0.qualifier" provider-name="CashMatch">
  <description>
    Buys bonds to pay liabilities that run longer than any bond, with the risk of a shortfall held by CVaR or bPOE.
    The licences of the embedded libraries are in the folder "licences" of the bundle org.cashmatch.core.
  </description>

  <plugin id="org.cashmatch.core" version="0.0.0"/>
  <plugin id="org.cashmatch.nodes" version="0.0.0"/>
</feature>
