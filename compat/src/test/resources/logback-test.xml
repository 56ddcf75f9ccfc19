<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%level %logger{20} %message%n</pattern>
    </encoder>
  </appender>
  <logger name="org.hibernate" level="ERROR"/>
  <logger name="Exposed" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="console"/>
  </root>
</configuration>
