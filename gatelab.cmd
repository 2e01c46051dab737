@echo off
rem Runs gatelab. In a checkout it first builds the jar, if that is missing or older than the sources.
rem GATELAB_OPTS holds further flags for Java, such as -Xmx8g. JAVA_HOME picks the Java.
setlocal
set "GATELAB_HOME=%~dp0"
set "GATELAB_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "GATELAB_JAVA=%JAVA_HOME%\bin\java.exe"
if "%GATELAB_JAVA%"=="java" where /q java || goto no_java

set "GATELAB_LIB=%GATELAB_HOME%lib"
if not exist "%GATELAB_HOME%pom.xml" goto run
set "GATELAB_LIB=%GATELAB_HOME%target\launcher"
if not exist "%GATELAB_LIB%\gatelab.jar" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:GATELAB_HOME; $built = (Get-Item target\launcher\gatelab.jar).LastWriteTime; $sources = @(Get-Item pom.xml) + @(Get-ChildItem -Recurse src\main, circuits, schema); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul >nul 2>&1
if not errorlevel 1 goto run

:build
where /q mvn || goto no_maven
echo Building gatelab. The first time this also fetches its libraries. 1>&2
if exist "%GATELAB_LIB%\build" rmdir /s /q "%GATELAB_LIB%\build"
if not exist "%GATELAB_LIB%" mkdir "%GATELAB_LIB%"
pushd "%GATELAB_HOME%"
call mvn -B -q -Dquick -Dmaven.test.skip package <nul >"%GATELAB_LIB%\build.log" 2>&1
popd
if not exist "%GATELAB_LIB%\build\gatelab.jar" goto failed
move /y "%GATELAB_LIB%\build\gatelab.jar" "%GATELAB_LIB%\gatelab.jar" >nul

:run
"%GATELAB_JAVA%" -XX:-UsePerfData %GATELAB_OPTS% -jar "%GATELAB_LIB%\gatelab.jar" %*
exit /b %errorlevel%

:no_java
echo error: gatelab needs Java 17 or later. Install a JDK, or set JAVA_HOME. 1>&2
exit /b 2

:no_maven
echo error: Maven is needed to build gatelab. Install it, so that mvn is on the PATH. 1>&2
exit /b 2

:failed
type "%GATELAB_LIB%\build.log" 1>&2
echo error: the build failed. It needs a JDK 17 or later. 1>&2
exit /b 2
