@echo off
rem Opens the desk. To share a ledger or use another outbox, add --ledger FILE or -o DIR to the line that says serve.
setlocal
title Esep
pushd "%~dp0"
if not exist esep.jar goto packed
set "ESEP_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "ESEP_JAVA=%JAVA_HOME%\bin\java.exe"
rem This also fails for a Java that is too old.
"%ESEP_JAVA%" -jar esep.jar --version >nul 2>&1 || goto nojava
"%ESEP_JAVA%" %JAVA_OPTS% -jar esep.jar serve %* || pause
exit /b

:packed
chcp 65001 >nul
echo Unpack the whole zip first, and open this file in the new folder.
echo Сначала распакуйте весь архив и откройте этот файл в новой папке.
echo Алдымен мұрағатты толық ашып, осы файлды жаңа қалтадан іске қосыңыз.
pause
exit /b 2

:nojava
chcp 65001 >nul
echo Esep needs Java 17 or newer. Install it from https://adoptium.net or ask your IT staff, then open this file again.
echo Для Esep нужна Java 17 или новее. Установите её с https://adoptium.net или обратитесь в ИТ-отдел и откройте этот файл снова.
echo Esep үшін Java 17 немесе жаңасы қажет. Оны https://adoptium.net сайтынан орнатыңыз не АТ бөліміне хабарласыңыз, содан кейін осы файлды қайта ашыңыз.
pause
exit /b 2
