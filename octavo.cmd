@echo off
rem Starts Octavo from a checkout, building it first if a source is newer than the last build.
setlocal
set "OCTAVO_ROOT=%~dp0"
set "STAGE=%~dp0app\target\launcher\stage"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

if not exist "%STAGE%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:OCTAVO_ROOT; $built = (Get-Item -LiteralPath (Join-Path $env:STAGE built)).LastWriteTime; $sources = @(Get-Item pom.xml, */pom.xml) + @(Get-ChildItem -Recurse model/src/main, ui/src/main, app/src/main, app/src/launcher); exit @($sources | Where-Object LastWriteTime -gt $built).Count" <nul
if not errorlevel 1 goto run

:build
echo octavo: building; the first time, this also fetches the libraries 1>&2
pushd "%OCTAVO_ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip -Dbuild.folder=target/launcher package <nul 1>&2
set "STATUS=%ERRORLEVEL%"
popd
if not "%STATUS%"=="0" (
    echo octavo: the build failed; it needs a JDK 17 or later and Maven 1>&2
    exit /b 2
)
type nul >"%STAGE%\built"

:run
set WINDOW="@%STAGE%\window.options" --module-path "%STAGE%\javafx" "-Doctavo.samples=%OCTAVO_ROOT%samples"
for /f "usebackq" %%C in ("%STAGE%\commands") do if "%~1"=="%%C" set WINDOW=
"%JAVA%" "@%STAGE%\java.options" %WINDOW% %OCTAVO_OPTS% -cp "%STAGE%\lib\octavo.jar" dev.octavo.app.Main %*
exit /b %ERRORLEVEL%
