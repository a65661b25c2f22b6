<?xml version="1.0" encoding="UTF-8"?>
<?artifactRepository version="1.1.0"?>
<repository name="Names of KNIME's bundles" version="1" type="org.eclipse.equinox.p2.artifact.repository.simpleRepository">
  <artifacts/>
</repository>
