<?xml version="1.0" encoding="UTF-8"?>
<?metadataRepository version="1.2.0"?>
<!-- The names and versions of the bundles of KNIME 5.8 that the nodes require. They let p2 resolve the feature where
     KNIME is absent. They have no content, and stay out of the update site. -->
<repository name="Names of KNIME's bundles" version="1"
            type="org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository">
  <units>
    <unit id="org.knime.core" version="5.8.0">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.knime.core" version="5.8.0"/>
        <provided namespace="osgi.bundle" name="org.knime.core" version="5.8.0"/>
      </provides>
    </unit>
    <unit id="org.knime.core.ui" version="5.8.0">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.knime.core.ui" version="5.8.0"/>
        <provided namespace="osgi.bundle" name="org.knime.core.ui" version="5.8.0"/>
      </provides>
    </unit>
    <unit id="org.knime.time" version="5.8.0">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.knime.time" version="5.8.0"/>
        <provided namespace="osgi.bundle" name="org.knime.time" version="5.8.0"/>
      </provides>
    </unit>
    <unit id="org.knime.filehandling.core" version="5.6.0">
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.knime.filehandling.core" version="5.6.0"/>
        <provided namespace="osgi.bundle" name="org.knime.filehandling.core" version="5.6.0"/>
      </provides>
    </unit>
  </units>
</repository>
