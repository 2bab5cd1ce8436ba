<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%level %logger{0} %msg%n</pattern>
    </encoder>
  </appender>
  <!-- Many tests make a context fail on purpose, which Spring logs as a warning. -->
  <root level="error">
    <appender-ref ref="console"/>
  </root>
</configuration>
