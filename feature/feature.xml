<?xml version="1.0" encoding="UTF-8"?>
<features name="${project.artifactId}-${project.version}" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
	<!-- No repository is named, so that the features come from the openHAB that installs this, whatever its version. -->

	<!-- Main UI offers a kar's binding only if its feature has a name of this form. -->
	<feature name="openhab-binding-ledpanel" description="LED Panel Binding" version="${project.version}" install="manual">
		<feature>openhab-runtime-base</feature>
		<requirement>openhab.tp;filter:="(feature=jna)"</requirement>
		<feature dependency="true">openhab.tp-jna</feature>
		<bundle start-level="80">mvn:${project.groupId}/${project.artifactId}/${project.version}</bundle>
	</feature>

	<!--
		openHAB uninstalls every openhab-binding-* feature that is not in its own list of add-ons, unless another feature
		needs it. So the kar installs this one.
	-->
	<feature name="ledpanel" description="Keeps the LED Panel Binding installed" version="${project.version}">
		<feature version="[${project.version},${project.version}]">openhab-binding-ledpanel</feature>
	</feature>

	<!--
		Only a board on USB needs this, and openHAB may have to download it. Karaf installs the features of a kar one by one,
		so without internet this one fails by itself, and the binding is installed all the same.
	-->
	<feature name="ledpanel-serial" description="Serial ports for the LED Panel Binding" version="${project.version}">
		<feature>openhab-transport-serial</feature>
	</feature>
</features>
