@echo off
rem Makes a portable archive and an installer for Windows in target\packages. Untested.
rem Needs a JDK (17 or newer) and Maven on the PATH, and the WiX Toolset for the installer.
setlocal EnableDelayedExpansion
cd /d "%~dp0.."
for %%D in (app packaging packages) do if exist target\%%D rmdir /s /q target\%%D
call packaging\spacetaper.cmd --version || exit /b 1
for /f "tokens=2" %%V in ('java -jar target\app\spacetaper.jar --version') do set "VERSION=%%V"

set "INPUT=target\packaging\input"
set "IMAGE=target\packaging\Spacetaper"
xcopy /q /i /e target\app\lib %INPUT%\lib
copy target\app\spacetaper.jar %INPUT%
set "OPTIONS="
for /f "delims=" %%O in (packaging\java-options) do set OPTIONS=!OPTIONS! --java-options "%%O"
> target\packaging\console.properties echo win-console=true
jpackage @packaging\jpackage-options --type app-image --name Spacetaper --app-version %VERSION% ^
  --input %INPUT% --icon icons\spacetaper.ico --dest target\packaging !OPTIONS! ^
  --add-launcher spacetaper-cli=target\packaging\console.properties || exit /b 1

for %%D in (docs sample-projects packaging\licenses) do xcopy /q /i /e %%D %IMAGE%\%%~nxD
xcopy /q /i /e src\test\data\reference\openems %IMAGE%\src\test\data\reference\openems
for %%F in (README.md LICENSE packaging\THIRD-PARTY-NOTICES.md) do copy %%F %IMAGE%
mkdir target\packages
tar -a -c -f target\packages\spacetaper-%VERSION%-windows.zip -C target\packaging Spacetaper || exit /b 1
jpackage --type msi --app-image %IMAGE% --name Spacetaper --app-version %VERSION% ^
  --vendor "The Spacetaper authors" --license-file LICENSE --win-menu --win-dir-chooser --dest target\packages
