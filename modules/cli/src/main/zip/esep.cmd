@echo off
rem Runs the esep command from the jar beside this script.
setlocal
set "ESEP_JAVA=java"
rem JAVA_HOME counts only if its release file says 17 or newer.
findstr /r /b "JAVA_VERSION=.1[7-9] JAVA_VERSION=.[2-9][0-9]" "%JAVA_HOME%\release" >nul 2>&1
if not errorlevel 1 if exist "%JAVA_HOME%\bin\java.exe" set "ESEP_JAVA=%JAVA_HOME%\bin\java.exe"
"%ESEP_JAVA%" %JAVA_OPTS% -jar "%~dp0esep.jar" %*
if not errorlevel 9009 exit /b %errorlevel%
echo esep: Java 17 or newer is needed, and none was found. Install it, for example from https://adoptium.net 1>&2
exit /b 2
