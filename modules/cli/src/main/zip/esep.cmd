@echo off
rem Runs the esep command from the jar beside this script.
setlocal
set "ESEP_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "ESEP_JAVA=%JAVA_HOME%\bin\java.exe"
"%ESEP_JAVA%" %JAVA_OPTS% -jar "%~dp0esep.jar" %*
if not errorlevel 9009 exit /b %errorlevel%
echo esep: Java 17 or newer is needed, and none was found. Install it, for example from https://adoptium.net 1>&2
exit /b 2
