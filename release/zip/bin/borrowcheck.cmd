@echo off
rem Runs BorrowCheck. BORROWCHECK_OPTS holds further options for the JVM.
setlocal

set "JAVA_EXE="
for %%J in (java.exe) do set "JAVA_EXE=%%~$PATH:J"
if defined JAVA_HOME set "JAVA_EXE=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%JAVA_EXE%" (
  echo borrowcheck: needs a JDK, 17 or newer: set JAVA_HOME or put java on the PATH 1>&2
  exit /b 2
)

rem Most runs end before the optimising compiler pays for itself; the language server does not.
set "JVM_OPTIONS=-XX:+UseSerialGC -XX:TieredStopAtLevel=1"
if "%~1"=="lsp" set "JVM_OPTIONS=-XX:+UseSerialGC"
"%JAVA_EXE%" %JVM_OPTIONS% %BORROWCHECK_OPTS% -jar "%~dp0..\lib\borrowcheck.jar" %*
exit /b %ERRORLEVEL%
