@echo off
rem Runs Spacetaper from a checkout on Windows. Untested. Needs a JDK (17 or newer) and Maven.
rem It builds on first use; delete target\app to build again after the sources have changed.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not exist "%~dp0..\target\app\spacetaper.jar" (
  call mvn --batch-mode --quiet --file "%~dp0..\pom.xml" "-Dbuild.folder=target/app" "-Dmaven.test.skip=true" package 1>&2
  if errorlevel 1 exit /b 1
)
"%JAVA%" "@%~dp0java-options" -jar "%~dp0..\target\app\spacetaper.jar" %*
exit /b %errorlevel%
