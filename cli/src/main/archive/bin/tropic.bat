@echo off
rem Runs Tropic. JAVA_HOME picks the Java, and TROPIC_OPTS gives it options, such as -Xmx8g.
setlocal
set "TROPIC_JAVA=java"
if defined JAVA_HOME set "TROPIC_JAVA=%JAVA_HOME:"=%\bin\java"
"%TROPIC_JAVA%" -XX:+UseParallelGC -Xlog:disable -Xlog:all=error:stderr -cp "%~dp0..\lib\*" %TROPIC_OPTS% tropic.cli.Main %*
if not errorlevel 9009 exit /b %errorlevel%
echo tropic: Java was not found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
exit /b 1
