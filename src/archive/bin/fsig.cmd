@echo off
rem Runs fsig from the unpacked archive.
rem JAVA_HOME picks the JDK. JAVA_OPTS goes to the JVM, as in: set JAVA_OPTS=-Xmx512m
setlocal DisableDelayedExpansion
set "FSIG_LIB=%~dp0..\lib"

if defined JAVA_HOME goto home
set "FSIG_JAVA=java.exe"
for %%j in (java.exe) do if not "%%~$PATH:j"=="" set "FSIG_JAVA=%%~$PATH:j"
goto run

:home
rem JAVA_HOME is often set with quotes in it.
set "FSIG_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:run
if not exist "%FSIG_JAVA%" goto missing
rem Java does not start with two collectors, so the user's choice turns off the one in jvm.options.
set "FSIG_GC="
set | findstr /r "JAVA_.*OPT.*+Use[GPZE][A-Za-z1]*GC JAVA_.*OPT.*+UseShenandoahGC" >nul && set "FSIG_GC=-XX:-UseSerialGC"
"%FSIG_JAVA%" "@%FSIG_LIB%\jvm.options" %FSIG_GC% %JAVA_OPTS% "-Dfsig.launcher=%~f0" -cp "%FSIG_LIB%\*" org.fsig.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo fsig: Java 17 or later is needed, and "%FSIG_JAVA%" was not found>&2
exit /b 1
