package org.knime.core.data.time.zoneddatetime;

import java.time.ZonedDateTime;
import org.knime.core.data.DataValue;

public interface ZonedDateTimeValue extends DataValue {
    ZonedDateTime getZonedDateTime();
}
