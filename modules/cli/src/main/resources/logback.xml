<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{HH:mm:ss.SSS} %level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <!-- Users see no library's log unless they ask: TILEWRIGHT_LOG=warn, info or debug. -->
  <root level="${TILEWRIGHT_LOG:-off}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
