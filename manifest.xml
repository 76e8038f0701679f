<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>e7084a3c-96ce-44d9-8504-0796b94443ac</Id>
  <Version>1.1.0.0</Version>
  <ProviderName>Allot</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Allot"/>
  <Description DefaultValue="Assigns a department's instructors to its courses, by their preferences."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/index.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.9"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Taskpane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata.Url"/>
            </Metadata>
            <Namespace resid="Functions.Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="GetStarted.LearnMoreUrl"/>
          </GetStarted>
          <FunctionFile resid="Taskpane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Allot.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16x16"/>
                  <bt:Image size="32" resid="Icon.32x32"/>
                  <bt:Image size="80" resid="Icon.80x80"/>
                </Icon>
                <Control xsi:type="Button" id="Allot.Generate">
                  <Label resid="Generate.Label"/>
                  <Supertip>
                    <Title resid="Generate.Label"/>
                    <Description resid="Generate.Tooltip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Generate.16x16"/>
                    <bt:Image size="32" resid="Generate.32x32"/>
                    <bt:Image size="80" resid="Generate.80x80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>generateAssignments</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Allot.Check">
                  <Label resid="Check.Label"/>
                  <Supertip>
                    <Title resid="Check.Label"/>
                    <Description resid="Check.Tooltip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Check.16x16"/>
                    <bt:Image size="32" resid="Check.32x32"/>
                    <bt:Image size="80" resid="Check.80x80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>checkSheets</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Allot.Show">
                  <Label resid="Show.Label"/>
                  <Supertip>
                    <Title resid="Show.Label"/>
                    <Description resid="Show.Tooltip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16x16"/>
                    <bt:Image size="32" resid="Icon.32x32"/>
                    <bt:Image size="80" resid="Icon.80x80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16x16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32x32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80x80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
        <bt:Image id="Generate.16x16" DefaultValue="https://localhost:3000/assets/generate-16.png"/>
        <bt:Image id="Generate.32x32" DefaultValue="https://localhost:3000/assets/generate-32.png"/>
        <bt:Image id="Generate.80x80" DefaultValue="https://localhost:3000/assets/generate-80.png"/>
        <bt:Image id="Check.16x16" DefaultValue="https://localhost:3000/assets/check-16.png"/>
        <bt:Image id="Check.32x32" DefaultValue="https://localhost:3000/assets/check-32.png"/>
        <bt:Image id="Check.80x80" DefaultValue="https://localhost:3000/assets/check-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Functions.Script.Url" DefaultValue="https://localhost:3000/taskpane.js"/>
        <bt:Url id="Functions.Metadata.Url" DefaultValue="https://localhost:3000/functions.json"/>
        <bt:Url id="GetStarted.LearnMoreUrl" DefaultValue="https://localhost:3000/index.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Functions.Namespace" DefaultValue="ALLOT"/>
        <bt:String id="GetStarted.Title" DefaultValue="Allot is ready"/>
        <bt:String id="Group.Label" DefaultValue="Allot"/>
        <bt:String id="Generate.Label" DefaultValue="Generate assignments"/>
        <bt:String id="Check.Label" DefaultValue="Check sheets"/>
        <bt:String id="Show.Label" DefaultValue="Show Allot"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Description" DefaultValue="On the Home tab, choose Show Allot to set up the sheets or try an example."/>
        <bt:String id="Generate.Tooltip" DefaultValue="Find the best assignments of instructors to courses, and write each to a new sheet."/>
        <bt:String id="Check.Tooltip" DefaultValue="Look for mistakes in the courses and preferences. Nothing is changed."/>
        <bt:String id="Show.Tooltip" DefaultValue="Open the Allot pane: options, earlier runs and comparisons."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
