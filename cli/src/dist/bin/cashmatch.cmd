@echo off
rem Runs the CashMatch command line. CASHMATCH_JAVA_OPTS holds options for Java, such as -Xmx16g.
setlocal DisableDelayedExpansion

set "CASHMATCH_JAVA=java"
if defined JAVA_HOME set "CASHMATCH_JAVA=%JAVA_HOME%\bin\java.exe"

rem Unlike -version, this starts no virtual machine.
"%CASHMATCH_JAVA%" -fullversion 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if not errorlevel 1 goto run
>&2 echo cashmatch: "%CASHMATCH_JAVA%" is missing or older than Java 17. Install Java 17 or newer, or set JAVA_HOME to its folder.
exit /b 1

:run
rem Java's own warnings would go to standard output, which --json promises to one object.
"%CASHMATCH_JAVA%" -XX:MaxRAMPercentage=75 -XX:-UsePerfData -Xlog:disable -Xlog:all=warning:stderr ^
  -XX:+DisplayVMOutputToStderr %CASHMATCH_JAVA_OPTS% -cp "%~dp0..\lib\*" org.cashmatch.cli.Main %*
exit /b %errorlevel%
