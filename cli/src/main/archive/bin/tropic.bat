@echo off
rem Runs Tropic. JAVA_HOME picks the Java, and TROPIC_OPTS gives it options, such as -Xmx8g.
setlocal DisableDelayedExpansion
set "TROPIC_JAVA=java"
if not defined JAVA_HOME goto version
set "TROPIC_HOME=%JAVA_HOME:"=%"
set "TROPIC_JAVA=%TROPIC_HOME%\bin\java.exe"
if exist "%TROPIC_JAVA%" goto version
echo tropic: JAVA_HOME is "%TROPIC_HOME%", which has no bin\java.exe. Set it to the folder of Java 17 or newer. 1>&2
exit /b 1

:version
rem Unlike -version, this starts no virtual machine.
set "TROPIC_VERSION=unknown"
for /f "tokens=2-4" %%a in ('call "%TROPIC_JAVA%" -fullversion 2^>^&1') do if "%%~a"=="full" set "TROPIC_VERSION=%%~c"
for /f "delims=.+-" %%v in ("%TROPIC_VERSION%") do if %%v LSS 17 goto old

rem The defaults give way to the user's own options, as in the launcher for Unix.
set "given=-"
if defined JAVA_TOOL_OPTIONS set "given=%given% %JAVA_TOOL_OPTIONS:"=%"
if defined JDK_JAVA_OPTIONS set "given=%given% %JDK_JAVA_OPTIONS:"=%"
if defined _JAVA_OPTIONS set "given=%given% %_JAVA_OPTIONS:"=%"
if defined TROPIC_OPTS set "given=%given% %TROPIC_OPTS:"=%"
set "collector=-XX:+UseParallelGC"
set "heap=-XX:MaxRAMPercentage=75"
for %%w in (SerialGC ParallelGC G1GC UseZGC ShenandoahGC EpsilonGC " @" VMOptionsFile) do call :drop collector %%w
for %%w in (MaxRAM " @" VMOptionsFile) do call :drop heap %%w

rem The page's libraries would only slow the start of the other commands.
set "jars=%~dp0..\lib\*"
if "%~1"=="serve" set "jars=%jars%;%~dp0..\lib\web\*"

"%TROPIC_JAVA%" %collector% %heap% -Xlog:disable -Xlog:all=error:stderr -cp "%jars%" %TROPIC_OPTS% tropic.cli.Main %*
if not errorlevel 9009 exit /b %errorlevel%
echo tropic: Java was not found. Install Java 17 or newer, or set JAVA_HOME. 1>&2
exit /b 1

:old
echo tropic: Java %TROPIC_VERSION% is too old. Install Java 17 or newer, and set JAVA_HOME to its folder. 1>&2
exit /b 1

:drop
rem Clears the variable in the first argument if the user's options hold the text in the second.
call set "rest=%%given:%~2=%%"
if not "%rest%"=="%given%" set "%1="
exit /b 0
