<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/" level-id="cashmatch" name="CashMatch" icon="org/cashmatch/nodes/category.png"
              description="Cash flow matching with bonds, under CVaR or bPOE"/>
    <category path="/cashmatch" level-id="scenarios" name="Scenarios" icon="org/cashmatch/nodes/hullwhite/icon.png"
              description="Rate models, and scenarios of bond prices"/>
    <category path="/cashmatch" level-id="optimizers" name="Optimizers" icon="org/cashmatch/nodes/cvarminimizer/icon.png"
              description="The best plan on given scenarios, or without any" after="scenarios"/>
    <category path="/cashmatch" level-id="review" name="Review" icon="org/cashmatch/nodes/evaluator/icon.png"
              description="Measuring risk, and carrying a plan to the next run" after="optimizers"/>
  </extension>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/cashmatch" factory-class="org.cashmatch.nodes.reader.ReaderNodeFactory"/>
    <node category-path="/cashmatch" factory-class="org.cashmatch.nodes.validated.ValidatedPlanNodeFactory"
          after="org.cashmatch.nodes.reader.ReaderNodeFactory"/>
    <node category-path="/cashmatch/scenarios" factory-class="org.cashmatch.nodes.hullwhite.HullWhiteNodeFactory"/>
    <node category-path="/cashmatch/scenarios" factory-class="org.cashmatch.nodes.calibrator.CalibratorNodeFactory"
          after="org.cashmatch.nodes.hullwhite.HullWhiteNodeFactory"/>
    <node category-path="/cashmatch/scenarios" factory-class="org.cashmatch.nodes.pricer.YieldPricerNodeFactory"
          after="org.cashmatch.nodes.calibrator.CalibratorNodeFactory"/>
    <node category-path="/cashmatch/optimizers" factory-class="org.cashmatch.nodes.cvarconstraint.CvarConstraintNodeFactory"/>
    <node category-path="/cashmatch/optimizers" factory-class="org.cashmatch.nodes.cvarminimizer.CvarMinimizerNodeFactory"
          after="org.cashmatch.nodes.cvarconstraint.CvarConstraintNodeFactory"/>
    <node category-path="/cashmatch/optimizers" factory-class="org.cashmatch.nodes.bpoeminimizer.BpoeMinimizerNodeFactory"
          after="org.cashmatch.nodes.cvarminimizer.CvarMinimizerNodeFactory"/>
    <node category-path="/cashmatch/optimizers" factory-class="org.cashmatch.nodes.frontier.FrontierSweepNodeFactory"
          after="org.cashmatch.nodes.bpoeminimizer.BpoeMinimizerNodeFactory"/>
    <node category-path="/cashmatch/optimizers" factory-class="org.cashmatch.nodes.dedication.DedicationNodeFactory"
          after="org.cashmatch.nodes.frontier.FrontierSweepNodeFactory"/>
    <node category-path="/cashmatch/optimizers" factory-class="org.cashmatch.nodes.optimizer.ScenarioOptimizerNodeFactory"
          after="org.cashmatch.nodes.dedication.DedicationNodeFactory"/>
    <node category-path="/cashmatch/review" factory-class="org.cashmatch.nodes.evaluator.PlanEvaluatorNodeFactory"/>
    <node category-path="/cashmatch/review" factory-class="org.cashmatch.nodes.measures.TailRiskNodeFactory"
          after="org.cashmatch.nodes.evaluator.PlanEvaluatorNodeFactory"/>
    <node category-path="/cashmatch/review" factory-class="org.cashmatch.nodes.roll.RollForwardNodeFactory"
          after="org.cashmatch.nodes.measures.TailRiskNodeFactory"/>
  </extension>
</plugin>
