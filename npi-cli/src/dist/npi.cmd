@echo off
rem Starts npi from the jars in ..\lib. JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto run
where java >nul 2>nul && set "JAVA=java" && goto run
echo npi: Java was not found. Install Java 17 or later from https://adoptium.net, or point JAVA_HOME at it. 1>&2
exit /b 1
:run
rem npi writes UTF-8, so the console reads that while it runs. Without "<nul", chcp would swallow piped input.
for /f "tokens=2 delims=:." %%c in ('chcp ^<nul') do set "CODE_PAGE=%%c"
chcp 65001 <nul >nul 2>nul
rem A share of the memory that the user has set stands alone.
set "MEMORY=-XX:MaxRAMPercentage=75"
for %%v in (JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS) do (set %%v 2>nul | findstr RAMPercentage >nul && set "MEMORY=")
"%JAVA%" -Xlog:disable -XX:-UsePerfData %MEMORY% %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.npi.cli.Main %*
set "CODE=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul 2>nul
exit /b %CODE%
