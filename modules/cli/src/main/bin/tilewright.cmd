@echo off
rem Runs the Tilewright that is installed around this script.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --list-modules >nul 2>&1
if errorlevel 1 (
  echo Tilewright needs Java 17 or later. Install it, or point JAVA_HOME at it. 1>&2
  exit /b 3
)
"%JAVA%" "@%~dp0jvm.options" %JAVA_OPTS% -jar "%~dp0..\tilewright.jar" %*
exit /b %errorlevel%
