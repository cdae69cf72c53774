@echo off
rem Starts Planwright from the folder that holds this script. The script "planwright" gives the reasons for each step.
setlocal
set "install=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo planwright: Java 17 or later is needed. Install it, or name its folder in JAVA_HOME. 1>&2
  exit /b 1
)
set "options=-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m -XX:+UseSerialGC -XX:NewRatio=1 -Xms512m -XX:MetaspaceSize=128m -Xshare:auto -Dfile.encoding=UTF-8 -Djava.awt.headless=true"
set "options=%options% -Dorg.eclipse.swt.image.disablement=desaturated"

set "profile=%USERPROFILE%\.planwright"
if defined PLANWRIGHT_HOME set "profile=%PLANWRIGHT_HOME%"
set "language="
for %%L in (en ja) do findstr /b "language=%%L" "%profile%\settings.properties" >nul 2>&1 && set "language=%%L"
if defined language set "options=%options% -Duser.language=%language%"

for %%F in ("%install%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fF"
for %%F in ("%install%plugins\org.planwright.app_*.jar") do set "build=%%~nF"
set "configuration=%LOCALAPPDATA%\Planwright\%build%-%language%"
if not exist "%configuration%\.filled" (
  xcopy /e /i /q /y "%install%configuration" "%configuration%" >nul
  "%java%" %options% -jar "%launcher%" -configuration "%configuration%" -data @noDefault --version <nul >nul
  type nul >"%configuration%\.filled"
)
"%java%" %options% -Dosgi.configuration.area.readOnly=true %PLANWRIGHT_JAVA_OPTS% -jar "%launcher%" -configuration "%configuration%" -data @noDefault %*
exit /b %errorlevel%
